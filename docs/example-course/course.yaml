format: 1
title: Skip lists
course_folder: .  # a path from this file's folder

parts:
  lists:
    title: Linked lists
    exercises:
      skip_list: 10
