#include "engine/verdict.hpp"

#include "wire/codec.hpp"

namespace grader {
namespace wire {

template <>
constexpr auto fields<Statistic> = std::tuple(&Statistic::name, &Statistic::observed,
                                              &Statistic::expected, &Statistic::low,
                                              &Statistic::high, &Statistic::trials,
                                              &Statistic::is_rate, &Statistic::law,
                                              &Statistic::false_failure, &Statistic::power);
template <>
constexpr auto fields<Place> = std::tuple(&Place::file, &Place::line, &Place::function,
                                          &Place::role, &Place::source);
template <>
constexpr auto fields<Failure> = std::tuple(&Failure::message, &Failure::hint, &Failure::picture,
                                            &Failure::reproduce, &Failure::status,
                                            &Failure::hit_limit, &Failure::places, &Failure::replay,
                                            &Failure::names_cause, &Failure::broke_the_check);
template <>
constexpr auto fields<Outcome> = std::tuple(&Outcome::failure, &Outcome::statistics);
template <>
constexpr auto fields<Explanation> = std::tuple(&Explanation::worth, &Explanation::same_cause_as,
                                                &Explanation::warnings);
template <>
constexpr auto fields<Verdict> = std::tuple(&Verdict::check, &Verdict::ended, &Verdict::outcome,
                                            &Verdict::explanation);

}  // namespace wire

std::string encode(const Verdict& verdict) {
  wire::Writer out;
  wire::put(out, verdict);
  return out.bytes;
}

Verdict decode_verdict(std::string_view bytes) {
  wire::Reader in{.rest = bytes};
  return wire::get<Verdict>(in);
}

}  // namespace grader
