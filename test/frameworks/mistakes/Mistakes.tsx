export const mistakes = [
  <rad-button variant="loud" />,
  <rad-grid cols={true} />,
  <rad-y scrolableY={true} />,
  <rad-y onrad-action={(event) => event.catgory} />,
];
