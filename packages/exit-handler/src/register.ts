// For `node --import @cant/exit-handler/register app.js`, or `--require`.
import { installCantExitHandler } from './index.js';

installCantExitHandler();
