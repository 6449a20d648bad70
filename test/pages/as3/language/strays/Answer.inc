return "found";
