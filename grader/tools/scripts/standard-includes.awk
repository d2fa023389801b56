# Fails if one of the given files uses a name of the standard library without its header. Each
# library includes different headers indirectly, so such a file may not compile with Microsoft's.
# A header counts if the file includes it, or includes one of the given files that does.

function declare(headers, names,    list, i) {
  for (i = split(names, list, " "); i > 0; --i) homes[list[i]] = headers
}

BEGIN {
  declare("algorithm", "adjacent_find all_of any_of binary_search clamp copy_if copy_n count " \
          "count_if equal find find_first_of find_if find_if_not generate includes max max_element " \
          "min min_element mismatch none_of partition_point replace sort transform")
  declare("array", "array")
  declare("bit", "bit_cast bit_floor countr_zero")
  declare("bitset", "bitset")
  declare("charconv", "from_chars")
  declare("cmath", "ceil exp exp2 expm1 floor fmax isfinite lgamma log log10 log1p lround nan pow " \
          "round sqrt")
  declare("complex", "complex polar")
  declare("cstdint", "uint8_t uint32_t uint64_t uintptr_t")
  declare("cstdio", "FILE fclose ferror fflush fopen fprintf fputs fread freopen fwrite printf puts " \
          "snprintf")
  declare("cstdlib", "free getenv malloc strtod")
  declare("cstring", "strerror strstr")
  declare("deque", "deque")
  declare("exception", "current_exception exception")
  declare("filesystem", "filesystem")
  declare("fstream", "ifstream ofstream")
  declare("functional", "function")
  declare("atomic", "atomic")
  declare("iostream", "cout")
  declare("iostream fstream sstream", "flush ios ws")
  declare("iterator", "back_inserter")
  declare("limits", "numeric_limits")
  declare("map", "map")
  declare("memory", "make_shared make_unique shared_ptr unique_ptr")
  declare("new", "bad_alloc")
  declare("numbers", "numbers")
  declare("numeric", "gcd iota")
  declare("optional", "nullopt optional")
  declare("queue", "queue")
  declare("set", "multiset set")
  declare("sstream", "istringstream ostringstream")
  declare("stdexcept", "domain_error invalid_argument logic_error out_of_range overflow_error " \
          "runtime_error")
  declare("string", "getline stod stoi stoul string to_string u8string")
  declare("string_view", "string_view")
  declare("system_error", "errc error_code")
  declare("tuple", "tuple")
  declare("type_traits", "is_base_of_v is_integral_v remove_cvref_t")
  declare("unordered_map", "unordered_map")
  declare("utility", "exchange move pair swap")
  declare("vector", "vector")
  # Each container's own header declares these.
  declare("any", "erase erase_if ptrdiff_t size_t")
}

FNR == 1 { given[FILENAME] = 1 }

/^#include/ { includes[FILENAME] = includes[FILENAME] " " substr($2, 2, length($2) - 2); next }

{
  code = $0
  gsub(/"([^"\\]|\\.)*"/, "", code)
  sub(/\/\/.*/, "", code)
  for (; match(code, /std::[A-Za-z0-9_]+/); code = substr(code, RSTART + RLENGTH)) {
    use = FILENAME SUBSEP substr(code, RSTART + 5, RLENGTH - 5)
    if (!(use in first_line)) first_line[use] = FNR
  }
}

function resolved(name, from,    folder, roots, i, path) {
  folder = from
  sub(/[^\/]*$/, "", folder)
  for (i = split(folder " " own_roots, roots, " "); i > 0; --i) {
    path = roots[i] name
    while (sub(/[^\/]+\/\.\.\//, "", path)) continue
    if (path in given) return path
  }
  return name
}

function note_reach(file, from,    names, i, name) {
  for (i = split(includes[from], names, " "); i > 0; --i) {
    name = resolved(names[i], from)
    if ((file, name) in reaches) continue
    reaches[file, name] = 1
    note_reach(file, name)
  }
}

END {
  own_roots = "handout/include/ handout/experiments/ docs/example-course/handout/include/"
  for (file in given) note_reach(file, file)
  for (use in first_line) {
    split(use, parts, SUBSEP)
    count = split(homes[parts[2]], headers, " ")
    found = headers[1] == "any"
    for (i = 1; i <= count; ++i) found = found || (parts[1], headers[i]) in reaches
    if (found) continue
    advice = count > 0 ? "needs <" headers[1] ">" : "is not yet listed in standard-includes.awk"
    print parts[1] ":" first_line[use] ": std::" parts[2] " " advice
    failed = 1
  }
  exit failed
}
