#!/usr/bin/env bash
# Gradescope runs this once, as root and with a network, when it builds the image. It installs
# hashlab, and fails unless the image gives the reference solutions full marks.
set -euo pipefail
umask 022

root=${AUTOGRADER_ROOT:-/autograder}
sources=$root/source/hashlab
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

bash "$sources/grader/tools/scripts/install-packages" build

# In a container, nproc and /proc/meminfo describe the host. A compiler takes up to 700 MB.
for file in /sys/fs/cgroup/memory.max /sys/fs/cgroup/memory/memory.limit_in_bytes; do
  limit=$(cat "$file" 2>/dev/null) || continue
  [[ $limit =~ ^[0-9]+$ ]] || continue
  fit=$((limit / 700000000))
  if ((fit < $(nproc))); then export HASHLAB_BUILD_JOBS=$((fit > 0 ? fit : 1)); fi
done
bash "$sources/grader/tools/scripts/build" "$work/build" all
cmake --install "$work/build" --prefix "$root/hashlab" >/dev/null
chmod go= "$root/source" "$root/hashlab/share/hashlab/"{reference,grader}

# A course folder is built now, and not for each submission.
export HASHLAB_CACHE_DIR=$root/hashlab/cache

echo "hashlab: grading the reference solutions, to prove this image"
mkdir "$work/trial"
cp -r "$sources/reference" "$work/trial/submission"
for solution in "$root/source/course/reference"/*/*.cpp; do
  [[ -f $solution ]] || continue
  # It replaces a built-in exercise of its name, in whichever part that is.
  rm -f "$work/trial/submission"/*/"${solution##*/}"
done
[[ ! -d $root/source/course/reference ]] || cp -r "$root/source/course/reference/." "$work/trial/submission"
results=$work/trial/results/results.json
if ! "$root/hashlab/bin/hashlab" gradescope --root "$work/trial" --no-cache \
  --config "$root/source/assignment.yaml" >"$work/log" 2>&1 ||
  ! grep -q '"status": "passed"' "$results" || grep -q '"status": "failed"' "$results"; then
  cat "$work/log"
  "$root/hashlab/bin/hashlab" doctor --config "$root/source/assignment.yaml" || true
  echo "hashlab: this image does not give the reference full marks, so it must not grade students"
  exit 1
fi
echo "hashlab: the reference has full marks; this image can grade"
