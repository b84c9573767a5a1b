// The types of `require('@cant/pino-transport')`, which is the function itself. The build copies this beside them.
import api = require('./index.js');

declare const cantTransport: typeof api.default & { default: typeof api.default };
declare namespace cantTransport {
  type CantLoggerOptions = api.CantLoggerOptions;
  type CantTransportOptions = api.CantTransportOptions;
  type DestinationOption = api.DestinationOption;
  type PrettyOptions = api.PrettyOptions;
}
export = cantTransport;
