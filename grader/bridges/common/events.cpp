#include <hashlab/testing/events.hpp>

#include "wire/bridge.hpp"

namespace grader::wire {

using hashlab::checks::Event;

template <>
inline constexpr auto fields<Event> = std::tuple(&Event::kind, &Event::verb, &Event::array,
                                                 &Event::index, &Event::key, &Event::value,
                                                 &Event::storage, &Event::functions, &Event::cells,
                                                 &Event::stack);

template <>
inline void validate(const Event& event) {
  if (event.kind > Event::Kind::overflow || event.cells.size() > Event::longest_list ||
      event.stack.size() > Event::deepest) {
    throw ProtocolError("the record of an event is damaged");
  }
}

}  // namespace grader::wire

namespace hashlab::checks {

HASHLAB_BRIDGE(log_events, 1)
HASHLAB_BRIDGE(take_events, 0)

}  // namespace hashlab::checks
