#pragma once

#include <sys/types.h>

#include <cstdint>

// What a forked process gives up before it meets a student's file.

namespace grader {

// It cannot be raised again. A lower hard limit that is already in force stays. Throws GraderFault.
void lower_limit(int resource, std::uint64_t limit);

// A user and group id for this process alone, of a range that accounts are not given.
uid_t spare_user();

// False, with errno set, unless the caller is root and the id exists in its namespace.
bool become_user(uid_t user);

// Leaves root no capability but those in the mask `kept`. Throws GraderFault.
void drop_capabilities(std::uint32_t kept = 0);

void close_descriptors_from(int first);

// If the host runs out of memory, the kernel ends this process, or its child, and not the grader.
void volunteer_for_oom_killer();

}  // namespace grader
