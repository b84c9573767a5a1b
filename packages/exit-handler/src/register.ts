// Installs the exit handler as a preload: `node --import @cant/exit-handler/register app.js`, or with `--require`.
import { installCantExitHandler } from './index.js';

installCantExitHandler();
