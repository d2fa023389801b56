#pragma once

#include <string>
#include <vector>

#include "config/assignment.hpp"

// The documents in a student's kit. Both functions run a tool from the PATH, pandoc or doxygen, and
// throw InputError if it is missing, or if it has so much as a warning about its input.
namespace grader {

struct PublishedFile {
  std::string path;  // relative, with forward slashes
  std::string bytes;
};

// The handout as one page that needs no other file and no network. It has the marking table and
// the chapters of this assignment. `handout` is the folder that holds text/ and include/.
std::string handout_html(const Assignment& assignment,
                         const Overlay& handout = course().files().inside("handout"));

// Doxygen's pages for these headers and nothing else, sorted by path. A header's path is as an
// #include has it: "hashlab/table.hpp". The pages start at "index.html", and go in the kit's api/.
std::vector<PublishedFile> api_pages(const Assignment& assignment,
                                     const std::vector<PublishedFile>& headers);

}  // namespace grader
