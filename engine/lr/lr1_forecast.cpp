#include "lr/lr1_forecast.h"

#include "lr/lalr.h"
#include "lr/lr_parts.h"

namespace sentential {

// An LR(1) cell holds the shift of its LALR(1) cell and some of the reductions. So precedence removes an
// LR(1) shift only where it removes the LALR(1) one, but not everywhere.
Lr1Forecast::Outlook Lr1Forecast::from(const LrTable& lalr1) {
  LrTable::Parts& parts = *lalr1.parts_;
  if (parts.before.total() == 0) return Outlook::ConflictFree;
  // Past a dead end, LR(0) states have shifts that LR(1) states lack.
  if (hasDeadEnd(parts.grammar, parts.sets)) return Outlook::Unknown;

  // LR(1) may keep a state that was dropped here, or a shift beside the reduction that %nonassoc left over.
  bool safe = true;
  std::vector<SetId> removedShifts;
  for (StateId state = 0; state < parts.builtCount(); ++state) {
    const ActionRows::Summary& summary = parts.summary(state);
    safe = safe && summary.after.total() == 0 && !summary.errorBesideReduction;
    removedShifts.push_back(summary.removedShifts);
  }
  if (safe) return Outlook::ConflictFreeByPrecedence;
  if (parts.after.shiftReduce == 0) return Outlook::Unknown;
  if (lalr1.settlementCount() == 0) return Outlook::Conflicts;

  // A lookahead that arrives without any removed shift is sure to be in an LR(1) state that stays.
  Budget budget;
  const std::vector<SetId> sure =
      lalrLookaheads(parts.grammar, parts.sets, parts.cores, parts.pool, budget, removedShifts).ofReduction;
  for (StateId state : parts.originalOf) {
    const std::span<const ProductionId> reductions = parts.cores.reductions(state);
    for (Symbol terminal : parts.pool[parts.summary(state).conflicting]) {
      const SettledCell cell = parts.rows.cell(parts.rowOf[state], terminal);
      if (!cell.shift && !cell.accept) continue;
      for (ProductionId production : cell.reductions) {
        const auto place =
            std::lower_bound(reductions.begin(), reductions.end(), production) - reductions.begin();
        if (parts.pool[sure[parts.cores.firstReduction(state) + place]].contains(terminal)) {
          return Outlook::Conflicts;
        }
      }
    }
  }
  return Outlook::Unknown;
}

}  // namespace sentential
