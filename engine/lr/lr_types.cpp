#include "lr/lr_types.h"

namespace sentential {

const char* methodName(LrMethod method) {
  constexpr const char* names[] = {"LR(0)", "SLR(1)", "LALR(1)", "LR(1)"};
  return names[static_cast<int>(method)];
}

}  // namespace sentential
