module.exports = require('@openunits/tables');
