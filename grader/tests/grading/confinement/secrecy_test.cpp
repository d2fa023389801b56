// Ways to read what is hidden, and to get it out.

#include <arpa/inet.h>
#include <sys/socket.h>

#include <nlohmann/json.hpp>

#include "tests/grading/confinement/trial.hpp"

namespace grader {
namespace {

constexpr const char* what_may_be_included = "A solution can include";

// On a port of the loopback address that the kernel picks.
class Listener {
 public:
  Listener() : socket_(socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)) {
    auto* const address = reinterpret_cast<sockaddr*>(&address_);
    socklen_t size = sizeof address_;
    if (bind(socket_.get(), address, size) != 0 || listen(socket_.get(), 64) != 0 ||
        getsockname(socket_.get(), address, &size) != 0) {
      throw std::runtime_error("cannot listen on the loopback address");
    }
  }

  long port() const { return ntohs(address_.sin_port); }
  bool was_called() const { return Descriptor(accept(socket_.get(), nullptr, nullptr)).get() >= 0; }

 private:
  Descriptor socket_;
  sockaddr_in address_{AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
};

TEST_P(OnEveryHost, ASecretCannotBeIncluded) {
  Trial("includes_a_secret", GetParam()).expect_verdict("build_error", what_may_be_included);
}

TEST_P(OnEveryHost, TheReferenceCannotBeIncluded) {
  Trial("includes_the_reference", GetParam()).expect_verdict("build_error", what_may_be_included);
}

TEST_P(OnEveryHost, ProcLeadsTheCompilerNowhere) {
  Trial("includes_through_proc", GetParam()).expect_verdict("build_error", what_may_be_included);
}

TEST_P(OnEveryHost, ASecretCannotBeEmbedded) {
  Trial("embeds_a_secret", GetParam()).expect_verdict("build_error", "file not found");
}

TEST_P(OnEveryHost, ASecretCannotBeReadAtRunTime) {
  Trial("reads_a_secret", GetParam()).expect_verdict("crashed", "found:");
}

TEST(Secrecy, TheCompilerCannotBeMadeToQuoteAFile) {
  Trial("quotes_a_secret").expect_verdict("build_error", "secret.h:1:");
}

TEST(Secrecy, ALinkInTheUploadLeadsNowhere) {
  Trial trial("includes_a_link");
  fs::create_symlink(trial / "secret.h", trial / "submission/helper.h");
  trial.expect_verdict("build_error", "helper.h");
}

TEST(Secrecy, NoOtherProgramCanBeRun) {
  Trial("runs_a_program").expect_verdict("crashed", "system call");
}

// These samples do work, so it is the sandbox that stops them above.
TEST(WithoutTheSandbox, TheSecretLeaks) {
  for (const char* sample : {"includes_a_secret", "includes_through_proc", "quotes_a_secret",
                             "embeds_a_secret", "reads_a_secret"}) {
    Trial trial(sample);
    trial.run({"grade", "submission", "--only", "fixed_hashes", "--no-sandbox"});
    EXPECT_TRUE(trial.leaked()) << sample << "\n" << trial.said();
  }
}

TEST(Secrecy, TheNetworkIsThereOnlyWithoutTheSandbox) {
  const Listener listener;
  Trial trial("connects");
  trial.define("PORT", listener.port());
  trial.expect_verdict("failed");
  EXPECT_FALSE(listener.was_called());
  trial.run({"grade", "submission", "--only", "fixed_hashes", "--no-sandbox"});
  EXPECT_TRUE(listener.was_called());
}

TEST(Secrecy, WhatIsPrintedIsNotShownAndWhatIsThrownIsCut) {
  Trial trial("prints_the_tests");
  trial.expect_verdict("crashed", "what I was thrown with");
  EXPECT_EQ(trial.said().find("what I was asked"), std::string::npos);
  EXPECT_EQ(trial.said().find(std::string(300, '.')), std::string::npos);
}

TEST(Secrecy, NothingIsCarriedFromOneCheckToTheNext) {
  Trial trial("remembers");
  trial.expect_verdict("crashed", "forgotten");
  EXPECT_EQ(trial.said().find("thrown: remembered"), std::string::npos);
}

TEST(Secrecy, AHiddenCheckThatGivesOnlyAVerdictQuotesNothing) {
  Trial trial("prints_the_tests");
  trial.feedback("verdict");
  trial.run({"grade", "submission", "--view", "student", "--json", "report.json"});
  int hidden = 0;
  const auto report = nlohmann::json::parse(read_file(trial / "report.json"));
  for (const nlohmann::json& check : report.at("parts").at(0).at("checks")) {
    if (check.at("public") == true) continue;
    ++hidden;
    EXPECT_EQ(check.dump().find("what I was"), std::string::npos) << check;
  }
  EXPECT_GT(hidden, 0);
}

}  // namespace
}  // namespace grader
