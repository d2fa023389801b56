// plotter keys FILE                      prints the keys that the experiments would take from FILE
// plotter draw RESULTS FOLDER [KEYS]     writes experiments.html and experiments.csv in FOLDER
#include <algorithm>
#include <cstdio>
#include <exception>
#include <filesystem>
#include <map>
#include <stdexcept>
#include <utility>

#include "common/record.hpp"
#include "common/text.hpp"
#include "plotter/page.hpp"

namespace hashlab::experiments {
namespace {

std::vector<Result> results_in(const std::string& folder) {
  // Within a figure, curves are in the order of their files' names.
  std::map<std::pair<int, std::string>, Result> ordered;
  for (const auto& file : std::filesystem::directory_iterator(folder)) {
    const Result result = read_record(read_text(file.path().string()));
    ordered[{result.figure.position, file.path().string()}] = result;
  }
  std::vector<Result> results;
  results.reserve(ordered.size());
  for (const auto& [place, result] : ordered) results.push_back(result);
  return results;
}

void run_plotter(const std::vector<std::string>& arguments) {
  if (arguments.size() == 2 && arguments[0] == "keys") {
    for (const std::string& key : read_keys(arguments[1]).texts) std::puts(key.c_str());
  } else if ((arguments.size() == 3 || arguments.size() == 4) && arguments[0] == "draw") {
    const std::vector<Result> results = results_in(arguments[1]);
    const Keys keys = arguments.size() == 4 ? read_keys(arguments[3]) : made_up_keys();
    write_text(arguments[2] + "/experiments.html", page_of(results, keys));
    write_text(arguments[2] + "/experiments.csv", csv_of(results));
    const auto skipped = std::count_if(results.begin(), results.end(),
                                       [](const Result& result) { return result.points.empty(); });
    if (skipped > 0) {
      std::printf("Curves skipped: %td of %zu. The page says why.\n", skipped, results.size());
    }
  } else {
    throw std::runtime_error("usage: plotter keys FILE, or plotter draw RESULTS FOLDER [KEYS]");
  }
}

}  // namespace
}  // namespace hashlab::experiments

int main(int argc, char** argv) {
  try {
    hashlab::experiments::run_plotter({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}
