# The image that Gradescope makes from this zip, for its "Manual Docker Configuration" or for
# grading on a machine without Linux. It holds the solutions and the seed: keep it private.
#
#   docker build -t hashlab .
#   docker build -t hashlab --build-arg BASE_IMAGE=debian:12 .
#
# Gradescope's base is for x86-64, and under emulation student code cannot be confined. So on an Arm
# laptop the image starts from the Ubuntu that Gradescope's base is made of.
# Podman needs TARGETARCH to be declared here, and Docker would forget it if no value were given.
ARG TARGETARCH=${TARGETARCH}
ARG BASE_IMAGE=
FROM ${BASE_IMAGE:-gradescope/autograder-base} AS base-amd64
FROM ${BASE_IMAGE:-ubuntu:22.04} AS base-arm64
FROM base-${TARGETARCH:-amd64}

COPY . /autograder/source
RUN bash /autograder/source/setup.sh \
 && install -m 755 /autograder/source/run_autograder /autograder/run_autograder \
 && mkdir -p /autograder/submission /autograder/results \
 && ln -sf /autograder/hashlab/bin/hashlab /usr/local/bin/hashlab \
 && rm -rf /var/lib/apt/lists/*

# No CMD or ENTRYPOINT: those of Gradescope's base image start its harness.
