# Turns a reference solution into its stub. Give it the headers first, and the solution last.
#
#   // SOLUTION [code]     starts a region that the stub leaves out, and shows `code` instead
#   // END                 ends it
#   /// @copydoc name      becomes the contract that the headers give for name or Class::name

function fail(why) {
  print FILENAME ":" FNR ": " why > "/dev/stderr"
  failed = 1
  exit 1
}

function emit(line) {
  if (line != "" || previous != "") print line
  previous = line
}

FILENAME ~ /\.hpp$/ {
  if (FNR == 1) about = comment = ""
  text = $0
  sub(/^[ \t]+/, "", text)
  if (text ~ /^\/\/\//) {
    comment = comment text "\n"
    next
  }
  if (text ~ /^#pragma once/) about = comment
  if ($0 ~ /^class /) scope = $2 "::"
  if ($0 ~ /^};/) scope = ""
  if (comment != "" && match(text, /[A-Za-z_][A-Za-z_0-9]*\(/)) {
    contract[scope substr(text, RSTART, RLENGTH - 1)] = comment
  }
  comment = ""
  next
}

FNR == 1 {
  gsub(/\/\/\/ @file\n/, "", about)
  gsub(/\/\/\//, "//", about)
  if (about != "") printf "%s//\n", about
  print "// Replace each todo(...) with your own code, and add any members and helpers that you like."
  emit("// The full contract is in <" header "> and the headers that it includes.")
  emit("")
}

{
  match($0, /^[ \t]*/)
  indent = substr($0, 1, RLENGTH)
  text = substr($0, RLENGTH + 1)
  sub(/[ \t]+$/, "", text)
}

text ~ /^\/\/ SOLUTION/ {
  if (hidden) fail("the SOLUTION in line " hidden " has no END before this one")
  hidden = FNR
  if (text != "// SOLUTION") emit(indent substr(text, length("// SOLUTION ") + 1))
  next
}

text == "// END" {
  if (!hidden) fail("END without SOLUTION")
  hidden = 0
  next
}

hidden { next }

text ~ /^\/\/\/ @copydoc / {
  if (!($3 in contract)) fail("no contract found for " $3)
  count = split(contract[$3], lines, "\n")
  for (i = 1; i < count; ++i) emit(indent lines[i])
  next
}

# A mark after code would leave the solution in the stub.
/[^ \t].*\/\/ (SOLUTION|END$)/ { fail("SOLUTION and END need a line of their own") }

{ emit($0) }

END {
  if (hidden && !failed) fail("the SOLUTION in line " hidden " has no END")
}
