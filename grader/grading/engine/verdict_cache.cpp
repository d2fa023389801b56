#include "engine/verdict_cache.hpp"

#include <fmt/format.h>

#include "compile/cache.hpp"
#include "compile/toolchain.hpp"
#include "support/digest.hpp"
#include "support/installation_digest.hpp"
#include "wire/codec.hpp"

namespace grader {
namespace {

// A limit or a fault says something about the machine at that moment, and deserves another try.
bool is_lasting(const Outcome& outcome) {
  return !outcome.failure ||
         (!outcome.failure->hit_limit && outcome.failure->status != Status::grader_error);
}

}  // namespace

std::string verdicts_key(const ExerciseJob& job) {
  const Limits& limits = job.build.limits;
  const std::string settings =
      fmt::format("{} {} {} {} {} {} {} {} {}", job.hides_checks, job.level, job.build.confined,
                  limits.call_seconds, limits.memory_mb, limits.output_mb, limits.compile_seconds,
                  limits.compile_memory_mb, fmt::join(job.checks, " "));
  std::vector<std::string_view> parts{"verdicts",        installation_digest(),
                                      course().digest(), toolchain().fingerprint,
                                      job.id.name,       job.seed,
                                      settings};
  for (const SourceFile& file : job.solution.files)
    parts.insert(parts.end(), {file.path, file.text});
  return digest(parts);
}

void run_or_recall_exercise(const ExerciseJob& job,
                            const std::function<void(const Verdict&)>& tell) {
  const BuildCache cache;
  const std::string key = verdicts_key(job);
  if (const std::optional<std::string> saved = cache.find(key)) {
    wire::Reader in{.rest = *saved};
    for (const auto& verdict : wire::get<std::vector<std::string>>(in))
      tell(decode_verdict(verdict));
    return;
  }
  std::vector<std::string> lasting;
  std::size_t settled = 0;
  run_exercise(job, [&](const Verdict& verdict) {
    if (verdict.ended && is_lasting(verdict.outcome)) {
      lasting.push_back(encode(verdict));
      settled += verdict.explanation ? 0 : 1;
    }
    tell(verdict);
  });
  // Near the deadline, even a crash may be reported without its line.
  if (settled < job.checks.size() || out_of_time(job.build)) return;
  wire::Writer out;
  wire::put(out, lasting);
  cache.store(key, out.bytes);
}

}  // namespace grader
