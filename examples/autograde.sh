#!/bin/sh
# Grades a class, and writes the marks to marks.csv. It needs only irx and a shell.
# Usage: autograde.sh IRX SOURCES SUBMISSIONS
irx=$1 sources=$2 submissions=$3

"$irx" grade "$sources" "$submissions" --steps --csv > marks.csv
# A wrong translation is a mark like any other. If there are no marks, irx has said why.
[ -s marks.csv ]
