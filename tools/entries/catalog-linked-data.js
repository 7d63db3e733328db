module.exports = require('@openunits/catalog/linked-data');
