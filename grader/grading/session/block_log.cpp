#include "session/block_log.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include "support/errors.hpp"

namespace grader {

BlockLog::BlockLog() : file_(memfd_create("blocks", MFD_CLOEXEC | MFD_ALLOW_SEALING)) {
  // Sealed, since reading a file that had been cut short would crash the grader.
  const bool made = file_ && ftruncate(file_.get(), sizeof(BlockPage)) == 0 &&
                    fcntl(file_.get(), F_ADD_SEALS, F_SEAL_GROW | F_SEAL_SHRINK) == 0;
  void* memory =
      made ? mmap(nullptr, sizeof(BlockPage), PROT_READ | PROT_WRITE, MAP_SHARED, file_.get(), 0)
           : MAP_FAILED;
  if (memory == MAP_FAILED) throw_system_fault("share memory with hashlab-subject");
  page_ = static_cast<BlockPage*>(memory);
}

BlockLog::~BlockLog() { munmap(page_, sizeof(BlockPage)); }

void BlockLog::collect() {
  const std::size_t noted = std::min<std::size_t>(std::exchange(page_->noted, 0), BlockPage::slots);
  const auto base = static_cast<std::uint32_t>(page_->library_base);
  for (std::size_t i = 0; i < noted; ++i) {
    const std::uint32_t address = page_->addresses[i];
    const std::uint32_t count = std::exchange(page_->counts[BlockPage::slot_of(address)], 0);
    // A return address may belong to the line after the call.
    if (count > 0) collected_.push_back({address - 1 - base, count});
  }
}

std::vector<BlockCount> BlockLog::take() {
  collect();
  return std::exchange(collected_, {});
}

void BlockLog::wipe() {
  collect();
  std::memset(page_, 0, sizeof(BlockPage));
}

}  // namespace grader
