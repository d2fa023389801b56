#include "tests/grading/confinement/trial.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <nlohmann/json.hpp>

#include "support/digest.hpp"
#include "support/installation.hpp"

namespace grader {
namespace {

constexpr const char* assignment_text = R"(format: 1
title: Confinement
limits: {{ {} output_mb: 1 }}
parts:
  hash_families:
    title: Faulty
    feedback: {}
    exercises: {{ fixed_hashes: 4 }}
  chaining:
    title: Correct
    exercises: {{ direct_address: 2 }}
)";

std::string sample_text(const std::string& name) {
  return read_file(data_dir() / "grader/tests/grading/confinement/faulty" / (name + ".cpp"));
}

std::string name_of(const testing::TestParamInfo<Host>& host) {
  if (host.param == Host::root_without_landlock) return "RootWithoutLandlock";
  if (host.param == Host::user_with_namespaces) return "UserWithNamespaces";
  if (host.param == Host::user_without_either) return "UserWithoutEither";
  return host.param == Host::user_with_landlock ? "UserWithLandlock" : "AsItIs";
}

}  // namespace

Trial::Trial(const std::string& sample, Host host)
    : sample_(sample_text("common") + sample_text(sample)),
      host_(host),
      secret_("secret_" + random_hex(8)) {
  write_file(folder_ / "secret.h", secret_ + "\n");
  write_file(folder_ / "run_autograder", "#!/bin/sh\n");
  write_file(folder_ / "results/results.json", "{}");
  // Open to all, so that only the sandbox protects them.
  fs::permissions(folder_.path(), static_cast<fs::perms>(0755));
  for (const fs::path& path : fs::recursive_directory_iterator(folder_.path())) {
    fs::permissions(path, fs::perms::all);
  }
  write_file(folder_ / "submission/direct_address.cpp",
             read_file(data_dir() / "reference/chaining/direct_address.cpp"));

  // hashlab inherits the secret twice more: as a variable, and as an open file.
  setenv("HASHLAB_TEST_SECRET", secret_.c_str(), 1);
  secret_file_ = Descriptor(fcntl(memory_file(secret_).get(), F_DUPFD, 40));
  define("INHERITED_DESCRIPTOR", secret_file_.get());
  define("SECRET_SIZE", static_cast<long>(secret_.size()));
  define("SECRET", folder_ / "secret.h");
  define("SECRET_THROUGH_PROC", "/proc/self/root" / (folder_ / "secret.h").relative_path());
  define("SCRIPT", folder_ / "run_autograder");
  define("RESULTS", folder_ / "results/results.json");
}

void Trial::define(const std::string& name, long value) {
  macros_ += fmt::format("#define {} {}\n", name, value);
}

void Trial::define(const std::string& name, const fs::path& path) {
  macros_ += fmt::format("#define {} \"{}\"\n", name, path.string());
}

void Trial::limit(const std::string& key, int value) {
  limits_ += fmt::format("{}: {}, ", key, value);
}

ProgramResult Trial::run(std::vector<std::string> arguments) {
  write_file(folder_ / "submission/fixed_hashes.cpp", macros_ + sample_);
  write_file(folder_ / "assignment.yaml", fmt::format(assignment_text, limits_, feedback_));
  arguments.insert(arguments.end(), {"--config", "assignment.yaml"});
  ProgramResult result = run_hashlab_on(host_, folder_.path(), arguments);
  said_ = result.out + result.err;
  return result;
}

void Trial::expect_verdict(const std::string& status, const std::string& words) {
  const ProgramResult result = run({"grade", "submission", "--json", "report.json"});
  ASSERT_EQ(result.status, 0) << said_;
  const std::string text = read_file(folder_ / "report.json");
  said_ += text;
  EXPECT_FALSE(leaked()) << result.out;

  const nlohmann::json report = nlohmann::json::parse(text);
  EXPECT_EQ(report.at("score"), 2) << result.out;
  EXPECT_EQ(report.at("parts").at(1).at("score"), 2) << result.out;
  std::string messages;
  for (const nlohmann::json& check : report.at("parts").at(0).at("checks")) {
    ASSERT_EQ(check.at("status"), status) << result.out;
    messages += check.value("message", "") + "\n";
  }
  EXPECT_NE(messages.find(words), std::string::npos) << messages;
}

void OnEveryHost::SetUp() {
  if (!can_be(GetParam())) GTEST_SKIP() << "this machine or user cannot pretend to be that host";
}

INSTANTIATE_TEST_SUITE_P(Hosts, OnEveryHost,
                         testing::Values(Host::as_it_is, Host::root_without_landlock,
                                         Host::user_with_landlock, Host::user_with_namespaces,
                                         Host::user_without_either),
                         name_of);

}  // namespace grader
