module.exports = require('@openunits/convert-units/drop-in');
