# The core assignment: eleven exercises, 100 points. To set your own, copy this file and pass the
# copy with --config. docs/assignment-file.md explains every key.
format: 1
title: Hashing

# When students see the results of the hidden checks on Gradescope, and how much they are told.
# A part or an exercise may set its own.
visibility: visible     # or after_due_date, after_published, hidden
feedback: reproduction  # or hint, verdict

parts:
  hash_families:
    title: Hash families
    exercises:
      fixed_hashes: 4
      adversary: 2
      universal: 8
      independent: 6
  chaining:
    title: Chaining
    exercises:
      direct_address: 2
      chained_table: 10
  probing:
    title: Open addressing
    exercises:
      probing_table: 18
  fks:
    title: Perfect hashing (FKS)
    exercises:
      fks_table: 15
  cuckoo:
    title: Cuckoo hashing
    exercises:
      cuckoo_table: 20
  bloom:
    title: Bloom filters
    exercises:
      bloom_filter: 12
      guarded_store: 3

# These are off unless you remove the # signs.
#course: CS 201, autumn 2026
#due: 2026-10-31 23:59
#timezone: America/New_York
#manual:
#  written: 10
#late:
#  percent_per_day: 10
#  grace_minutes: 15
#rate_limit:
#  submissions: 10
#  hours: 24
