module.exports = require('@openunits/catalog/unitsdb');
