#include "tests/commands/batch/made_up_class.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>
#include <cctype>

#include "gradebook/names.hpp"

namespace grader {
namespace {

using Texts = std::vector<std::string>;
using boost::algorithm::replace_all_copy;

std::string one_of(const Texts& texts, std::mt19937& random) {
  return texts[random() % texts.size()];
}

// Without std::shuffle, whose order differs between libraries.
Texts in_any_order(Texts texts, std::mt19937& random) {
  for (std::size_t i = texts.size(); i > 1; --i) std::swap(texts[i - 1], texts[random() % i]);
  return texts;
}

std::string as_on_a_mac(const std::string& name) {
  return replace_all_copy(replace_all_copy(name, "ë", "e\u0308"), "É", "E\u0301");
}

std::string full_name(const MadeUpStudent& student) { return student.first + " " + student.last; }

class ClassWriter {
 public:
  ClassWriter(const MadeUpClass& made, const Texts& sources, std::mt19937& random)
      : made_(made), sources_(sources), random_(random) {}

  void canvas() {
    int attachment = 8'800'000;
    each_attempt([&](const MadeUpTeam& team, std::size_t, const std::string& source) {
      const MadeUpStudent& student = made_.students[team.submitter];
      std::string name = folded(made_.has_groups ? team.name : student.last + student.first);
      std::erase_if(name,
                    [](unsigned char c) { return c < 0x80 && c != '_' && std::isalnum(c) == 0; });
      add_flat(fmt::format("{}{}_{}_{}_", name, team.submitter % 3 == 0 ? "_LATE" : "",
                           student.number, ++attachment),
               source,
               one_of({"work", "202600417_hw", student.sis_number + "_8800001_hw"}, random_));
    });
    canvas_sheet();
    list_groups("canvas_user_id", &MadeUpStudent::number);
  }

  void gradescope() {
    std::string metadata;
    for (std::size_t index = 0; index < made_.teams.size(); ++index) {
      const MadeUpTeam& team = made_.teams[index];
      if (team.attempts.empty()) continue;
      metadata += fmt::format("submission_{}:\n  :submitters:\n", team.number);
      for (const MadeUpStudent& student : made_.students) {
        if (student.team != index) continue;
        metadata += fmt::format("  - :name: \"{}\"\n    :sid: '{}'\n", full_name(student),
                                student.sis_number);
      }
      add("submission_" + team.number + "/direct_address.cpp", sources_[team.attempts.back()]);
    }
    add("submission_metadata.yml", metadata);
    canvas_sheet();
  }

  void moodle() {
    const std::vector<Texts> languages{
        {"Participant ", "Yes", "10.00", "Identifier", "Full name", "Status", "Group", "Grade",
         "Maximum Grade", "Grade can be changed"},
        {"Teilnehmer/in", "Ja", "10.00", "ID", "Vollständiger Name", "Status", "Gruppe",
         "Bewertung", "Bestwertung", "Änderbar"},
        {"Участник", "Да", "10", "Идентификатор", "Имя", "Статус", "Группа", "Оценка", "Максимум",
         "Можно изменить"},
        {"参加者", "はい", "10.00", "識別子", "氏名", "状態", "グループ", "評点", "最大評点",
         "変更可"}};
    const Texts& words = languages[random_() % languages.size()];
    out.sheet = {{words.begin() + 3, words.end()}};
    for (const MadeUpStudent& student : made_.students) {
      out.sheet.push_back({words[0] + student.number, full_name(student), "…x",
                           made_.teams[student.team].name, old_mark(), words[2], words[1]});
    }
    for (Texts& row : out.sheet) {
      if (!made_.has_groups) row.erase(row.begin() + 3);
    }
    out.column = made_.has_groups ? 4 : 3;
    const std::string ending = one_of({"/", "_/", "_"}, random_);
    for (const MadeUpTeam& team : made_.teams) {
      if (team.attempts.empty()) continue;
      const MadeUpStudent& student = made_.students[team.submitter];
      const std::string name = made_.has_groups ? team.name : full_name(student);
      add_flat(fmt::format("{}_{}_assignsubmission_file{}", replace_all_copy(name, "_", " "),
                           made_.has_groups ? team.number : student.number, ending),
               sources_[team.attempts.back()], "work");
    }
  }

  void blackboard() {
    each_attempt([&](const MadeUpTeam& team, std::size_t attempt, const std::string& source) {
      const MadeUpStudent& student = made_.students[team.submitter];
      const std::string stem =
          fmt::format("HW_4_{}_attempt_2026-10-{:02}-09-00-00", student.login, 9 + attempt);
      add(stem + ".txt", fmt::format("Name: {} ({})\n", full_name(student), student.login));
      add_flat(stem + "_", source, "my_work");
    });
    out.sheet = {{"Last Name", "First Name", "Username", "Student ID",
                  "Small quiz [Total Pts: 10 Score] |1", "Small [Total Pts: 10 Score] |2"}};
    for (const MadeUpStudent& student : made_.students) {
      out.sheet.push_back(
          {student.last, student.first, student.login, student.sis_number, "4", old_mark()});
    }
    out.column = 5;
    out.other_assignments = {4};
    list_groups("Username", &MadeUpStudent::login);
  }

  void brightspace() {
    const std::string ending = one_of({"/", " - "}, random_);
    each_attempt([&](const MadeUpTeam& team, std::size_t attempt, const std::string& source) {
      const MadeUpStudent& student = made_.students[team.submitter];
      add_flat(fmt::format("{}-900 - {}{} - Oct {}, 2026 905 PM{}",
                           made_.has_groups ? team.number : student.number,
                           made_.has_groups ? team.name + " - " : "", full_name(student),
                           9 + attempt, ending),
               source, "my - work");
    });
    out.sheet = {{"OrgDefinedId", "Username", "Last Name", "First Name",
                  "Small Points Grade <Numeric MaxPoints:10>",
                  "Quiz Points Grade <Numeric MaxPoints:10>", "End-of-Line Indicator"}};
    for (const MadeUpStudent& student : made_.students) {
      out.sheet.push_back({"#" + student.sis_number, "#" + student.login, student.last,
                           student.first, old_mark(), "4", "#"});
    }
    out.column = 4;
    out.other_assignments = {5};
    list_groups("Username", &MadeUpStudent::login);
  }

  void plain() {
    const std::string prefix = one_of({"", "hw4-", "hash-tables-"}, random_);
    for (const MadeUpTeam& team : made_.teams) {
      if (team.attempts.empty()) continue;
      const std::string name = prefix + made_.students[team.submitter].login;
      add(name + "/.git/HEAD", "ref");
      add(name + "/student/chaining/direct_address.cpp", sources_[team.attempts.back()]);
    }
    out.sheet = {{"Name", "Username", "Grade", "Comment"}};
    for (const MadeUpStudent& student : made_.students) {
      out.sheet.push_back({full_name(student), student.login, old_mark(), "a, \"b\""});
    }
    out.column = 2;
    list_groups("Username", &MadeUpStudent::login);
  }

  WrittenClass out;

 private:
  template <typename Visit>
  void each_attempt(Visit visit) {
    for (const MadeUpTeam& team : made_.teams) {
      for (std::size_t i = 0; i < team.attempts.size(); ++i)
        visit(team, i, sources_[team.attempts[i]]);
    }
  }

  void add(const std::string& path, const std::string& bytes) {
    out.files.push_back({on_a_mac_ ? as_on_a_mac(path) : path, bytes});
  }

  void add_flat(const std::string& start, const std::string& source, const std::string& zip_name) {
    if (random_() % 2 == 0) return add(start + "direct_address.cpp", source);
    add(start + zip_name + ".zip", make_zip({{"student/chaining/direct_address.cpp", source}}));
  }

  std::string old_mark() { return one_of({"", "", "0.25"}, random_); }

  void canvas_sheet() {
    out.sheet = {
        {"Student", "ID", "SIS User ID", "Section", "Small quiz (6)", "Small (7)", "Final Score"},
        {"Points Possible", "", "", "", "10.00", "10.00", "(read only)"}};
    for (const MadeUpStudent& student : made_.students) {
      out.sheet.push_back({student.last + ", " + student.first, student.number, student.sis_number,
                           "L1", "4", old_mark(), "40"});
    }
    out.column = 5;
    out.other_assignments = {4, 6};
  }

  void list_groups(const std::string& heading, std::string MadeUpStudent::*id) {
    if (!made_.has_groups) return;
    out.groups = {{heading, "group_name"}};
    for (const MadeUpStudent& student : made_.students) {
      out.groups.push_back({student.*id, made_.teams[student.team].name});
    }
  }

  const MadeUpClass& made_;
  const Texts& sources_;
  std::mt19937& random_;
  bool on_a_mac_ = random_() % 2 == 0;
};

}  // namespace

MadeUpClass make_up_class(std::mt19937& random, std::size_t sources) {
  const Texts firsts{".", "Zoë", "李", "Late", "Anon", "Émile-Jo", "Synthetic", "Ωμέγα", "R2"};
  const Texts lasts{"Sample", "O'Test", "van der Probe", "明", "Case_2", "2026", "Образец", "Link"};
  const Texts logins = in_any_order({"zoë.s", "s_1", "s_1_attempt", "a-b", "a", "007", "Total",
                                     "ÉMILE", "build", "hw4", "x@example.edu"},
                                    random);
  const Texts numbers =
      in_any_order({"1", "2", "3", "7", "10", "12", "2026", "4101", "90210"}, random);
  const Texts team_names = in_any_order(
      {"Team 1", "Team 11", "Équipe Zoë", "team_7", "红队", "3", "A+B", "Late", "Default"}, random);

  MadeUpClass made{.has_groups = random() % 2 == 0};
  const std::size_t size = 5 + random() % 4;
  for (std::size_t i = 0; i < size; ++i) {
    if (!made.has_groups || i == 0 || random() % 2 == 0) {
      MadeUpTeam team{team_names[i], numbers[(i + 3) % size], i, {}};
      // Some hand in nothing, but never all.
      for (std::size_t n = i == 0 ? 1 : random() % 4; n > 0; --n)
        team.attempts.push_back(random() % sources);
      made.teams.push_back(team);
    }
    made.students.push_back({one_of(firsts, random), one_of(lasts, random), logins[i], numbers[i],
                             numbers[(i + 1) % size], made.teams.size() - 1});
  }
  return made;
}

WrittenClass write_class(const std::string& layout, const MadeUpClass& made, const Texts& sources,
                         std::mt19937& random) {
  ClassWriter writer(made, sources, random);
  if (layout == "gradescope") writer.gradescope();
  if (layout == "canvas") writer.canvas();
  if (layout == "moodle") writer.moodle();
  if (layout == "blackboard") writer.blackboard();
  if (layout == "brightspace") writer.brightspace();
  if (layout == "plain") writer.plain();
  return writer.out;
}

}  // namespace grader
