// A query is a named function from a session and JavaScript arguments to JSON. A feature registers its own:
//
//   const Queries queries{{"first", first}, {"follow", follow}};
#pragma once

#include <initializer_list>
#include <string>

#include "bindings/json.h"
#include "bindings/session.h"
#include "bindings/value.h"

namespace sentential::bindings {

struct Query {
  const char* name;
  Json (*answer)(Session& session, const Value& args);
};

struct Queries {
  Queries(std::initializer_list<Query> queries);
};

// {"value": ...}, or {"error": {kind, message, ...}} for whatever the query threw.
std::string answer(Session& session, const std::string& name, const Value& args);

}  // namespace sentential::bindings
