"""What a plan expects of the equipment, and the measurements that show whether it was so."""
