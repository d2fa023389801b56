#include "compile/symbols.hpp"

#include <elf.h>

#include <algorithm>
#include <cstring>

namespace grader {
namespace {

std::string_view slice(std::string_view bytes, std::uint64_t offset, std::uint64_t length) {
  return offset <= bytes.size() ? bytes.substr(offset, length) : std::string_view();
}

template <typename Record>
std::vector<Record> records_in(std::string_view bytes) {
  std::vector<Record> records(bytes.size() / sizeof(Record));
  if (!records.empty()) std::memcpy(records.data(), bytes.data(), records.size() * sizeof(Record));
  return records;
}

std::vector<Elf64_Shdr> sections_of(std::string_view object) {
  const auto header = records_in<Elf64_Ehdr>(object.substr(0, sizeof(Elf64_Ehdr)));
  if (header.empty()) return {};
  auto sections = records_in<Elf64_Shdr>(slice(object, header[0].e_shoff, object.size()));
  // A count too large for the header is kept in the first section.
  const std::uint64_t count =
      header[0].e_shnum != 0 || sections.empty() ? header[0].e_shnum : sections[0].sh_size;
  sections.resize(std::min<std::uint64_t>(count, sections.size()));
  return sections;
}

bool starts_with_any(std::string_view name, std::initializer_list<std::string_view> prefixes) {
  return std::any_of(prefixes.begin(), prefixes.end(),
                     [&](std::string_view prefix) { return name.starts_with(prefix); });
}

// The calls that the compiler itself puts into instrumented code.
bool is_instrumentation(std::string_view name) {
  return starts_with_any(
      name,
      {"__asan_init", "__asan_version_mismatch_check", "__asan_report_", "__asan_load",
       "__asan_store", "__asan_register_globals", "__asan_unregister_globals",
       "__asan_before_dynamic_init", "__asan_after_dynamic_init", "__asan_handle_no_return",
       "__asan_stack_malloc_", "__asan_stack_free_", "__asan_alloca", "__asan_poison_stack_memory",
       "__asan_unpoison_stack_memory", "__asan_option_detect_stack_use_after_return",
       "__ubsan_handle_", "__sanitizer_cov_trace_pc"});
}

}  // namespace

std::vector<Symbol> global_symbols(std::string_view object) {
  // Names may overlap in the file, so without a cap their copies could be far larger than it.
  constexpr std::uint64_t longest_name = 512;
  const std::vector<Elf64_Shdr> sections = sections_of(object);
  const auto table = std::find_if(sections.begin(), sections.end(),
                                  [](const Elf64_Shdr& it) { return it.sh_type == SHT_SYMTAB; });
  if (table == sections.end() || table->sh_link >= sections.size()) return {};
  const Elf64_Shdr& strings = sections[table->sh_link];
  const std::string_view names = slice(object, strings.sh_offset, strings.sh_size);
  std::vector<Symbol> symbols;
  for (const Elf64_Sym& entry :
       records_in<Elf64_Sym>(slice(object, table->sh_offset, table->sh_size))) {
    if (ELF64_ST_BIND(entry.st_info) == STB_LOCAL) continue;
    const std::string_view name = slice(names, entry.st_name, longest_name);
    symbols.push_back({std::string(name.substr(0, name.find('\0'))), entry.st_shndx != SHN_UNDEF});
  }
  return symbols;
}

LoadedSections loaded_sections(std::string_view object) {
  LoadedSections loaded;
  for (const Elf64_Shdr& section : sections_of(object)) {
    const bool has_bytes = section.sh_type != SHT_NOBITS && section.sh_type != SHT_NOTE;
    if ((section.sh_flags & SHF_ALLOC) == 0 || !has_bytes) continue;
    auto& group = (section.sh_flags & SHF_WRITE) == 0 ? loaded.constant : loaded.writable;
    group.push_back(slice(object, section.sh_offset, section.sh_size));
  }
  return loaded;
}

std::string sanitizer_hook(const std::vector<Symbol>& symbols) {
  for (const Symbol& symbol : symbols) {
    const bool reserved =
        starts_with_any(symbol.name, {"__asan_", "__lsan_", "__ubsan_", "__sanitizer_",
                                      "__interceptor_", "__wrap_mem", "__wrap___asan_"});
    if (reserved && (symbol.defined || !is_instrumentation(symbol.name))) return symbol.name;
    // These would find a hook by a name that is put together at run time.
    if (!symbol.defined && (symbol.name == "dlsym" || symbol.name == "dlvsym")) return symbol.name;
  }
  return "";
}

}  // namespace grader
