# Fails if one of the given files includes what its layer may not. Run it from the checkout's top.
#
#   commands > grading > authoring > base    a layer includes itself and those after it
#   checks, bridges                          these also include the course's own files

BEGIN {
  height["base"] = 1; height["authoring"] = 2; height["grading"] = 3; height["commands"] = 4
  roots = split("commands grading authoring base tools checks/common bridges/common", root, " ")
  # What every course shares. All other headers of the handout are about hashing.
  shared = "^hashlab/(random|todo|testing/(budget|not_implemented|violation))\\.hpp$"
}

function exists(path,    line, found) {
  found = (getline line < path) >= 0
  close(path)
  return found
}

# The folder of grader/ that holds the header, or "" for a library's or a generated one.
function home_of(name,    i) {
  if (name ~ /^hashlab\//) return name ~ shared ? "base" : "handout"
  for (i = 1; i <= roots; ++i) if (exists("grader/" root[i] "/" name)) return root[i]
  return name ~ /\.[ch]pp$/ && exists("grader/" name) ? substr(name, 1, index(name, "/") - 1) : ""
}

function refuse(why) {
  print FILENAME ":" FNR ": error: " why > "/dev/stderr"
  failed = 1
}

/^[ \t]*#[ \t]*include[ \t]*["<]/ {
  name = $0
  sub(/^[^"<]*["<]/, "", name)
  sub(/[">].*/, "", name)
  split(FILENAME, folders, "/")
  layer = folders[2]
  home = home_of(name)
  if (!(layer in height)) {
    if (home in height && height[home] > height["authoring"]) {
      refuse("a course may include only authoring and base, but " name " is in " home)
    }
  } else if (name ~ /^(\.\.)?\// || name ~ /\/\.\.\//) {
    refuse("name " name " from its layer's folder")
  } else if (home != "" && !(home in height)) {
    refuse(name " is in " home ", and no layer may include that")
  } else if (home != "" && height[home] > height[layer]) {
    refuse(layer " may not include " name ", which is above it in " home)
  }
}

END { exit failed }
