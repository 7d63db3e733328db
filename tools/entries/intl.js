module.exports = require('@openunits/intl');
