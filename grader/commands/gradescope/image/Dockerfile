# The image that Gradescope makes from this zip, for its "Manual Docker Configuration" or for
# grading on a machine without Linux. It holds the solutions and the seed: keep it private.
#
#   docker build -t hashlab .
#   docker build -t hashlab --build-arg BASE_IMAGE=debian:12 .
ARG BASE_IMAGE=gradescope/autograder-base
FROM ${BASE_IMAGE}

COPY . /autograder/source
RUN bash /autograder/source/setup.sh \
 && install -m 755 /autograder/source/run_autograder /autograder/run_autograder \
 && mkdir -p /autograder/submission /autograder/results \
 && ln -sf /autograder/hashlab/bin/hashlab /usr/local/bin/hashlab \
 && rm -rf /var/lib/apt/lists/*

# No CMD or ENTRYPOINT: those of Gradescope's base image start its harness.
