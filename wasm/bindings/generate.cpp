#include "practice/generate.h"

#include "bindings/query.h"
#include "notation/write.h"

namespace sentential::bindings {
namespace {

using practice::GrammarClass;
using practice::GrammarSize;

Json generateText(Session&, const Value& args) {
  const Value kind = args["class"];
  const Value size = args["size"];
  const int wanted = !kind.given() ? static_cast<int>(GrammarClass::Slr1)
                                   : kind.oneOf({"ll1", "lr0", "slr1", "lalr1", "lr1", "left-recursive",
                                                 "common-prefix", "ambiguous"});
  const int scale = size.given() ? size.oneOf({"small", "medium", "large"}) : 0;
  return write(practice::generate(args["seed"].text(), static_cast<GrammarClass>(wanted),
                                  static_cast<GrammarSize>(scale)));
}

const Queries queries{{"generate", generateText}};

}  // namespace
}  // namespace sentential::bindings
