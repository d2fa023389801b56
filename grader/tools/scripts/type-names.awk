# Fails if two of the given files define a type of one name in one named namespace. The linker does
# not warn, and gives one type the other's destructor wherever the call is not inlined.

FNR == 1 { depth = 0; space = "" }

/^namespace .*\{$/ { outer[depth++] = space; space = space "::" $2 }

/^}  \/\/ namespace/ { space = outer[--depth] }

# An unnamed namespace has put its "{" in the name.
/^(class|struct|enum class) [A-Za-z0-9_]+ .*\{/ && space !~ /\{/ {
  name = space "::" ($1 == "enum" ? $3 : $2)
  if (name in home) {
    print FILENAME ":" FNR ": " name " is also defined in " home[name]
    failed = 1
  }
  home[name] = FILENAME
}

END { exit failed }
