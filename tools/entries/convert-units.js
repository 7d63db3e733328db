module.exports = require('@openunits/convert-units');
