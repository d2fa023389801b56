#pragma once

namespace grader {

// Throws InputError for a file of the course folder that would be passed over, or that cannot take
// the place of its built-in namesake.
void require_sound_layout();

}  // namespace grader
