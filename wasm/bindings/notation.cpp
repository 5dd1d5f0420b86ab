// Reading a text into the session, and writing its grammar out.
#include "bindings/query.h"
#include "notation/write.h"

namespace sentential::bindings {
namespace {

Json readText(Session& session, const Value& args) {
  session.open(read(args["text"].text(),
                    {args["notation"].textOr(), args["start"].textOr(), args["readings"].textOr()}));
  return session.reading().grammar.has_value();
}

Json notation(Session& session, const Value&) { return session.reading().notation; }

Json diagnostics(Session& session, const Value&) {
  return arrayOf(session.reading().diagnostics, [](const Diagnostic& diagnostic) {
    return Json::object({{"severity", diagnostic.severity == Severity::Error ? "error" : "warning"},
                         {"message", diagnostic.message},
                         {"line", diagnostic.line},
                         {"column", diagnostic.column}});
  });
}

Json writeText(Session& session, const Value& args) {
  return write(session.grammar(), args["format"].textOr("textbook"));
}

const Queries queries{
    {"read", readText}, {"notation", notation}, {"diagnostics", diagnostics}, {"write", writeText}};

}  // namespace
}  // namespace sentential::bindings
