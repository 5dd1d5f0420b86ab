// What the LALR(1) table proves about the LR(1) table, which can be a thousand times larger.
#pragma once

#include "lr/lr_table.h"

namespace sentential {

struct Lr1Forecast {
  enum class Outlook {
    Unknown,
    ConflictFree,
    ConflictFreeByPrecedence,  // it would have conflicts without
    Conflicts,                 // a shift/reduce conflict, which merging never makes
  };
  static Outlook from(const LrTable& lalr1);
};

}  // namespace sentential
