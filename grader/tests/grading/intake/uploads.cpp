#include "tests/grading/intake/uploads.hpp"

#include "support/encoding.hpp"
#include "support/errors.hpp"

namespace grader {
namespace {

std::string with_line_ends(const std::string& text, const std::string& end) {
  std::string result;
  for (const char letter : text) result += letter == '\n' ? end : std::string(1, letter);
  return result;
}

UploadFiles whole_kit() {
  UploadFiles files = {
      {"hashlab/student/chaining/direct_address.cpp", reference_source()},
      {"hashlab/student/my_tests.cpp", "#include <gtest/gtest.h>\nTEST(Mine, One) {}\n"},
      {"hashlab/cmake/stubs/chaining/direct_address.cpp", "// last week's stub\n"},
      {"hashlab/build/staged/direct_address.cpp", "// an old copy\n"},
      {"hashlab/build/submission.zip", zipped({{"direct_address.cpp", "// an old upload\n"}})},
      {"hashlab/out/CMakeCache.txt", "CMAKE_BUILD_TYPE:STRING=Debug\n"},
      {"hashlab/out/staged/direct_address.cpp", "// an older copy\n"},
      {"hashlab/.git/stash/direct_address.cpp", "// stashed\n"},
  };
  const fs::path handout = data_dir() / "handout";
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(handout)) {
    if (!entry.is_regular_file()) continue;
    files.emplace("hashlab" / entry.path().lexically_relative(handout), read_file(entry));
  }
  return files;
}

UploadShape folder_shape(const std::string& name, const UploadFiles& files) {
  return {name, [=](const fs::path& scratch) { return write_upload(scratch / "upload", files); }};
}

UploadShape file_shape(const std::string& name, const std::string& file, const std::string& bytes) {
  return {name, [=](const fs::path& scratch) {
            return write_upload(scratch, {{file, bytes}}) / file;
          }};
}

// Packed by the real tool, whose last arguments are the archive and the folder.
UploadShape packed_shape(const std::string& name, std::vector<std::string> command,
                         const UploadFiles& files) {
  const std::string archive = command.back();
  command.push_back(files.begin()->first.substr(0, files.begin()->first.find('/')));
  return {name, [=](const fs::path& scratch) {
            run_or_fail(command, write_upload(scratch, files));
            return scratch / archive;
          }};
}

}  // namespace

std::string reference_source() {
  return read_file(data_dir() / "reference" / direct_address_id.file());
}

std::string stub_source() { return read_file(data_dir() / "student" / direct_address_id.file()); }

fs::path write_upload(const fs::path& folder, const UploadFiles& files) {
  fs::create_directories(folder);
  for (const auto& [path, bytes] : files) write_file(folder / path, bytes);
  return folder;
}

std::string zipped(const UploadFiles& files) {
  std::vector<FileEntry> entries;
  for (const auto& [path, bytes] : files) entries.push_back({path, bytes});
  return make_zip(entries);
}

void run_or_fail(const std::vector<std::string>& words, const fs::path& directory) {
  const ProgramResult result = run_program(words, directory);
  ASSERT_EQ(result.status, 0) << result.err;
}

Submission read_upload(const UploadFiles& files) {
  const TempDir scratch;
  return read_submission(write_upload(scratch / "upload", files), known_exercises());
}

Solution solution_in(const UploadFiles& files) {
  return read_upload(files).solutions.at(direct_address_id.name);
}

std::string refusal_of(const fs::path& upload) {
  try {
    read_submission(upload, known_exercises());
    return {};
  } catch (const InputError& error) {
    return error.what();
  }
}

std::vector<UploadShape> upload_shapes() {
  const std::string good = reference_source();
  const std::string name = "direct_address.cpp";
  const std::string wrong = "#error this file must not be graded\n";
  const UploadFiles accented = {{"Zoë's TP n°2/mes fichiers/" + name, good}};
  const std::string zip = zipped({{name, good}});
  const auto renamed = [&](const std::string& file) { return folder_shape(file, {{file, good}}); };
  const auto saved = [&](const std::string& how, const std::string& bytes) {
    return folder_shape(how, {{name, bytes}});
  };
  const auto encoded = [&](Encoding encoding) {
    return from_utf8(with_line_ends(good, "\r\n"), encoding).value_or("");
  };
  return {
      folder_shape("flat", {{name, good}}),
      folder_shape("nested", {{"a/b/c/chaining/" + name, good}}),
      folder_shape("in the wrong part", {{"bloom/" + name, good}}),
      folder_shape("accents and spaces", accented),
      folder_shape("a Latin-1 folder name", {{"Zo\xEB/" + name, good}}),
      folder_shape("the whole kit", whole_kit()),
      folder_shape("beside the stub", {{"mine/" + name, good}, {"starter/" + name, stub_source()}}),
      folder_shape("twice", {{name, good}, {"b/" + name, with_line_ends(good, "\r\n")}}),
      folder_shape("with backups", {{name, good},
                                    {name + "~", wrong},
                                    {name + ".bak", wrong},
                                    {name + ".orig", wrong},
                                    {"#" + name + "#", wrong},
                                    {"." + name + ".swp", wrong},
                                    {"._" + name, wrong},
                                    {"direct_address copy.cpp", wrong},
                                    {"direct_address_old.cpp", wrong},
                                    {".history/" + name, wrong},
                                    {"__MACOSX/" + name, wrong}}),
      folder_shape("beside a test of the same name",
                   {{name, good}, {"t/" + name, "#include <gtest/gtest.h>\nTEST(A, B) {}\n"}}),
      folder_shape("a zip alone in a folder", {{"handin.zip", zip}}),
      folder_shape("a zip beside the stub", {{"handin.zip", zip}, {name, stub_source()}}),
      folder_shape("beside an old zip", {{"old.zip", zipped({{name, wrong}})}, {name, good}}),
      folder_shape("beside a broken zip", {{"old.zip", "PK"}, {name, good}}),
      renamed("Direct_Address.CPP"),
      renamed("DirectAddress.cc"),
      renamed("direct_address-1.cpp"),
      renamed("direct_address (1).cpp"),
      renamed("direct_address(2)-1.cpp"),
      renamed("direct_address - Copy.cpp"),
      renamed("direct_address.cpp.txt"),
      renamed("direct_address-0a1b2c3d-0a1b-4c2d-8e3f-0a1b2c3d4e5f.cpp"),
      renamed("student_LATE_12_345_direct_address-2.cpp"),
      saved("CRLF", with_line_ends(good, "\r\n")),
      saved("CR", with_line_ends(good, "\r")),
      saved("no last line end", good.substr(0, good.size() - 1)),
      saved("Ctrl-Z", good + "\x1A"),
      saved("UTF-8 with a mark", encoded({Charset::utf8, true})),
      saved("UTF-16LE", encoded({Charset::utf16le, true})),
      saved("UTF-16BE", encoded({Charset::utf16be, true})),
      saved("UTF-16 without a mark", encoded({Charset::utf16le, false})),
      file_shape("a single file", name, good),
      file_shape("a zip without an extension", "download", zip),
      file_shape("a zip in a zip", "outer.zip", zipped({{"inner.zip", zip}})),
      file_shape("a zip with backslashes", "a.zip", zipped({{"student\\chaining\\" + name, good}})),
      file_shape("a zip with UTF-8 names", "a.zip", zipped(accented)),
      packed_shape("zip", {"zip", "-qr", "é a.zip"}, accented),
      packed_shape("tar", {"tar", "cf", "a.tar"}, accented),
      packed_shape("pax tar.gz", {"tar", "--format=pax", "-czf", "a.tgz"}, accented),
      packed_shape("the kit as zip", {"zip", "-qr", "a.zip"}, whole_kit()),
      packed_shape("the kit as tar.gz", {"tar", "czf", "a.tar.gz"}, whole_kit()),
  };
}

}  // namespace grader
