#pragma once

// How the grader talks to hashlab-subject, the started process from which each check's is forked.
//
//   hashlab-subject confined|unconfined OUTPUT_LIMIT_BYTES
//
// Descriptor 0 holds the student's library, 1 and 2 take the output, and 3 is a socket of packets.
// Descriptor 4 is the memory of bulk/blocks.hpp.
//
// The grader sends one byte with a descriptor attached; the subject forks a child that talks on
// that descriptor, and answers with the child's id. The next byte ends the child, and is answered
// with its wait status. Until then the id cannot pass to another process.

namespace grader::wire {

inline constexpr int subject_socket = 3;

}  // namespace grader::wire
