#include <hashlab/testing/rules.hpp>
#include <utility>

namespace hashlab::checks {
namespace {

Rules enforced = Rules::all;

}  // namespace

Judging::Judging(Rules rules) : before_(std::exchange(enforced, rules)) {}

Judging::~Judging() { enforced = before_; }

bool is_judged(Rules rules) { return (enforced | rules) == enforced; }

}  // namespace hashlab::checks
