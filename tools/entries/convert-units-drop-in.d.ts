import entry = require('@openunits/convert-units/drop-in');
export = entry;
