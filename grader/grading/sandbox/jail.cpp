#include "sandbox/jail.hpp"

#include <linux/magic.h>
#include <sys/statfs.h>
#include <sys/statvfs.h>

#include "support/errors.hpp"

namespace grader {
namespace {

constexpr auto open_to_all = static_cast<fs::perms>(0755);
constexpr auto passage_only = static_cast<fs::perms>(0711);

fs::path folder_for_programs() {
  const fs::path usual = fs::temp_directory_path();
  struct statvfs mount {};
  const bool no_exec = statvfs(usual.c_str(), &mount) == 0 && (mount.f_flag & ST_NOEXEC) != 0;
  return no_exec ? "/var/tmp" : usual;
}

// On an overlay file system, a hard link first copies the file to the top layer and waits for the
// disk.
bool is_overlay(const fs::path& folder) {
  struct statfs mount {};
  return statfs(folder.c_str(), &mount) == 0 && mount.f_type == OVERLAYFS_SUPER_MAGIC;
}

// Whatever the umask is.
void make_open_folder(const fs::path& folder) {
  if (fs::exists(folder)) return;
  make_open_folder(folder.parent_path());
  fs::create_directory(folder);
  fs::permissions(folder, open_to_all);
}

void replicate(const fs::path& from, const fs::path& to, bool try_link) {
  const fs::file_status status = fs::status(from);
  if (fs::is_directory(status)) {
    make_open_folder(to);
    for (const fs::path& entry : fs::directory_iterator(from)) {
      replicate(entry, to / entry.filename(), try_link);
    }
    return;
  }
  if (!fs::is_regular_file(status) || fs::exists(to)) return;
  // A link shares its mode with the original.
  const fs::perms public_use = fs::perms::others_read | fs::perms::others_write;
  if (try_link && (status.permissions() & public_use) == fs::perms::others_read) {
    std::error_code error;
    fs::create_hard_link(fs::is_symlink(from) ? fs::canonical(from) : from, to, error);
    if (!error) return;
  }
  fs::copy_file(from, to);
  fs::permissions(to, open_to_all);
}

}  // namespace

Jail::Jail(const std::vector<fs::path>& contents) : folder_(folder_for_programs()) {
  try {
    make_open_folder(jobs());
    fs::permissions(jobs(), passage_only);
    const bool try_link = !is_overlay(root());
    for (const fs::path& path : contents) {
      const fs::path inside = root() / path.lexically_normal().relative_path();
      make_open_folder(inside.parent_path());
      replicate(path, inside, try_link);
    }
  } catch (const fs::filesystem_error& error) {
    throw GraderFault(std::string("cannot build the compiler's jail: ") + error.what());
  }
}

}  // namespace grader
