#!/usr/bin/env node
// Package managers link a command only if its file exists, and in a checkout they link before they build.
import '../dist/cant-pino-transport-cli.js';
