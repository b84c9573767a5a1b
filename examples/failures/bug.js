function total(order) {
  return order.items.length;
}

function checkout(order) {
  console.log(`${total(order)} items`);
}

checkout({ id: 7 });
