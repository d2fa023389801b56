#include "bulk/table_loops.hpp"

#include "bridges/proxies/table.hpp"

namespace grader {
namespace wire {

template <>
inline constexpr auto fields<Loop> = std::tuple(&Loop::kind, &Loop::from, &Loop::to, &Loop::first,
                                                &Loop::stride, &Loop::bend, &Loop::first_value);
template <>
inline constexpr auto fields<LoopAnswers> = std::tuple(&LoopAnswers::codes, &LoopAnswers::found,
                                                       &LoopAnswers::size, &LoopAnswers::steps,
                                                       &LoopAnswers::last_long_call);

}  // namespace wire

HASHLAB_BRIDGE(run_table_loop, 3)

}  // namespace grader
