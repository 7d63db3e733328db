module.exports = require('@openunits/catalog/names');
