#pragma once

// The invariants that all tables share. Each throws ContractViolation.

#include <hashlab/testing/table_contract.hpp>

namespace hashlab::checks {

// `stored` is what the key had before the call.
void check_answer(const Step& step, const TableContract& contract, std::optional<Value> stored,
                  bool was_altered);
void check_count(const Step& step, std::size_t keys);
void check_answer_was_read(const Step& step);

// The messages of these three continue "After insert(1, 2), ".
void check_contents(const Layout& layout, const std::map<Key, Value>& model, bool rebuilt);
void check_sources(const Layout& layout, const TableContract& contract);
void check_capacity(const Layout& layout, const TableOptions& options);

void check_growth(const Step& step, const TableContract& contract, std::size_t keys);

}  // namespace hashlab::checks
