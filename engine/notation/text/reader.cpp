// Spaced and unspaced textbook grammars.
#include <set>
#include <utility>

#include "notation/quoting.h"
#include "notation/readers.h"
#include "notation/unicode.h"

namespace sentential::notation {

void readText(Context& context, Builder& builder, std::string_view notation) {
  context.reading().notation = context.reading().description = "textbook";
  const std::string_view text = context.text();
  auto trim = [&](Span span) {
    while (span.begin < span.end && text[span.begin] <= ' ' && text[span.begin] > 0) ++span.begin;
    while (span.begin < span.end && text[span.end - 1] <= ' ' && text[span.end - 1] > 0) --span.end;
    return span;
  };
  struct Line {
    Span head;
    Span body;
  };
  std::vector<Line> lines;
  std::set<std::string_view> heads;
  bool letters = notation != "spaced";
  for (int at = 0; at < sizeOf(text); at = findOrEnd(text, "\n", at) + 1) {
    const Span line = trim({at, findOrEnd(text, "\n", at)});
    if (line.empty() || context.text(line).starts_with("//")) continue;
    Span arrow{line.end, line.end};
    for (std::string_view spelling : {"->", "→", "::="}) {
      const int found = line.begin + findOrEnd(context.text(line), spelling, 0);
      if (found < arrow.begin) arrow = {found, found + sizeOf(spelling)};
    }
    if (text[line.begin] == '%') {
      lines.push_back({{}, line});
    } else if (text[line.begin] == '|' && !heads.empty()) {
      lines.push_back({lines.back().head, {line.begin + 1, line.end}});
    } else if (arrow.empty() || arrow.begin == line.begin) {
      context.error(line, "There is no arrow on this line.");
    } else {
      lines.push_back({trim({line.begin, arrow.begin}), {arrow.end, line.end}});
      const std::string_view head = context.text(lines.back().head);
      heads.insert(head);
      letters = letters && isAsciiUpper(head[0]) && head.find_first_not_of("0123456789'", 1) == head.npos;
    }
  }
  for (const Line& line : lines) {
    Builder::Rule rule{line.head.empty() ? none : builder.nonterminal(context.text(line.head), line.head)};
    if (rule.head != none) builder.mark(rule.head, line.head);
    std::string_view directive;
    for (int at = line.body.begin; at <= line.body.end;) {
      const auto [code, size] = characterAt(text, at);
      Span span{at, at + std::max(size, 1)};
      if (at == line.body.end || code == '|') {
        if (rule.head != none) builder.add(std::exchange(rule, {rule.head}));
      } else if (code > ' ') {
        const bool quote = (code == '\'' || code == '"') && closingQuote(text, at) != none;
        if (quote) span.end = closingQuote(text, at);
        while (!quote && (isWordCharacter(code) || code == '%') &&
               (isWordCharacter(characterAt(text, span.end).code) || byteAt(text, span.end) == '\'')) {
          span.end += characterAt(text, span.end).size;
        }
        const bool word = isListed(context.text(span), " id num if then else or and not true false int eps epsilon ");
        if (letters && !quote && code != '%' && !word && rule.head != none && directive != "%prec") {
          while (span.end > at + size && !heads.contains(context.text(span))) --span.end;
        }
        const std::string name = quote ? unquoted(text.substr(at + 1, span.end - at - 2)) : std::string(context.text(span));
        rule.span = {rule.span.empty() ? at : rule.span.begin, span.end};
        if (code == '%' && name.size() > 1) {
          directive = context.text(span);
          builder.openLevel(directive);
        } else if (!isOneOf(name, {"", "ε", "eps", "epsilon"})) {
          const int symbol = builder.mark(!quote && heads.contains(name) ? builder.nonterminal(name, span) : builder.terminal(name, Spelling::Bare, span), span);
          if (directive == "%prec") rule.precedence = symbol;
          if (directive == "%start") builder.declareStart(name, span);
          if (isListed(directive, " %left %right %nonassoc %precedence ")) builder.addToLevel(symbol, span);
          if (directive.empty()) rule.body.push_back(symbol);
        }
      }
      if (code == '|') directive = {};
      at = span.end;
    }
  }
}

}  // namespace sentential::notation
