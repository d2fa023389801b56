#include "compile/system_files.hpp"

#include <gtest/gtest.h>

namespace grader {
namespace {

using Paths = std::set<fs::path>;

TEST(SystemFiles, LinksAreFollowedToTheirEndsAndNoFurther) {
  const TempDir scratch;
  const fs::path host = fs::canonical(scratch.path());
  for (const char* file : {"include/own.h", "uapi/errno.h", "uapi/unused.h", "more/a.h", "far.h"}) {
    write_file(host / file, "");
  }
  fs::create_symlink("../uapi/errno.h", host / "include/errno.h");
  fs::create_symlink("own.h", host / "include/alias.h");
  fs::create_symlink("nowhere.h", host / "include/broken.h");
  fs::create_symlink("../more", host / "include/more");
  fs::create_symlink("../far.h", host / "more/b.h");
  fs::create_symlink("../include", host / "more/back");
  Paths paths{host / "include"};
  add_link_targets(paths);
  EXPECT_EQ(paths, (Paths{host / "include", host / "uapi/errno.h", host / "more", host / "far.h"}));
}

TEST(SystemFiles, WhatTheCompilerListsIsAddedUnlessItIsCoveredOrGone) {
  const TempDir host;
  for (const char* file : {"include/a.h", "odd place/b.h"}) write_file(host / file, "");
  const std::string top = host.path();
  Paths paths{host / "include"};
  add_prerequisites("all.o: all.hpp " + top + "/include/a.h \\\n " + top + "/gone.h " + top +
                        "/include/../odd\\ place/b.h\n",
                    paths);
  EXPECT_EQ(paths, (Paths{host / "include", host / "odd place/b.h"}));
}

}  // namespace
}  // namespace grader
