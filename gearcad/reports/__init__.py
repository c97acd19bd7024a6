"""What people read: data sheets, figures, reports and drawings."""
