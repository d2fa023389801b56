#pragma once

#include <optional>
#include <string>
#include <vector>

#include "config/time_text.hpp"

// Times as platforms write them, in the language of whoever made the download.
namespace grader {

// "mardi 3 novembre 2026, 18:05", "2026年11月3日 18:05" and Brightspace's "Nov 3, 2026 605 PM" as
// "2026-11-03 18:05". Nothing if it is no such text, or if its month is in doubt.
std::optional<std::string> untranslated_time(const std::string& text);

// As parse_time(), in any language.
Timestamp parse_written_time(const std::string& text, const std::optional<std::string>& zone,
                             TimeOf what, DateOrder order = DateOrder::unknown);

// The order of day and month in a sheet's dates. One date such as 31/10/2026 settles the others,
// unless the sheet has both orders.
DateOrder shared_date_order(const std::vector<std::string>& dates);

}  // namespace grader
